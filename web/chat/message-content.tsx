import { Download, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { CodeBlocks, Markdown } from '../ui/markdown';
import { counted } from '../ui/words';
import type { ChatMessageFragment as Message } from './generated/documents';

function sizeInWords(bytes: number): string {
  if (bytes < 1024) return counted(bytes, 'byte');
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

export function MessageContent({ message }: { message: Message }): ReactNode {
  const { body, file, codeBlocks, deletedAt, encryption } = message;
  if (deletedAt) return <p className="quiet">This message was deleted.</p>;
  if (encryption)
    return (
      <p className="quiet">
        <Lock aria-hidden /> This message is encrypted. Only the agents that hold its keys can read it.
      </p>
    );
  return (
    <>
      {body !== file?.name && <Markdown text={body} />}
      <CodeBlocks blocks={codeBlocks} />
      {file && (
        // The session's cookie belongs to this origin, which may not be the server's public one.
        <a className="attachment" href={new URL(file.url, location.origin).pathname} download>
          <Download aria-hidden /> <bdi>{file.name}</bdi> <small>{sizeInWords(file.size)}</small>
        </a>
      )}
    </>
  );
}
