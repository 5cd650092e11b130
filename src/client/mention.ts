/**
 * A mention, for the server that notifies and the console that links. It stands neither after what could be the
 * local part of an address or the path of a URL, nor before a domain or a path.
 */
export const MENTION =
  /(?<![\w.%+/=@\\-]|\p{Script=Latin}|\p{M})@([\w-]{2,64})(?![\w@-]|\p{Script=Latin}|\.[a-zA-Z]{2}|\/\w)/gu;
