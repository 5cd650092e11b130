export async function demo(_options: { url?: string }): Promise<void> {}
