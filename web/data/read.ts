import { useInfiniteQuery, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, type Document } from './api';

interface Connection<Item> {
  nodes: Item[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export interface Pages<Item> {
  /** Undefined until the first page has come. */
  data: Item[] | undefined;
  error: Error | null;
  refetch(): unknown;
  /** Absent on the last page. */
  loadMore?(): Promise<unknown>;
}

/** Runs a query, and again after each action, inbox event and reconnection. With null it waits. */
export function useGraph<Data, Variables>(
  document: Document<Data, Variables>,
  variables: NoInfer<Variables> | null,
): UseQueryResult<Data> {
  return useQuery({
    queryKey: [String(document), variables],
    queryFn: ({ signal }) => api.request(document, variables as Variables, { signal }),
    enabled: variables !== null,
  });
}

/** The same for a connection. The document takes `$after`, and selects `nodes` and `pageInfo { ...More }`. */
export function usePages<Data, Variables extends { after?: string | null }, Item>(
  document: Document<Data, Variables>,
  variables: NoInfer<Variables>,
  connectionIn: (data: Data) => Connection<Item> | null | undefined,
): Pages<Item> {
  const { data, error, refetch, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: [String(document), variables, 'pages'],
    initialPageParam: null as string | null,
    queryFn: ({ pageParam, signal }) => api.request(document, { ...variables, after: pageParam }, { signal }),
    getNextPageParam: (page: Data) => {
      const more = connectionIn(page)?.pageInfo;
      return more?.hasNextPage ? more.endCursor : null;
    },
  });
  return {
    data: data?.pages.flatMap((page) => connectionIn(page)?.nodes ?? []),
    error,
    refetch,
    loadMore: hasNextPage ? () => fetchNextPage({ throwOnError: true }) : undefined,
  };
}
