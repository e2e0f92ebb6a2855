export function download(fileName: string, url: string): void {
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
}

export function downloadBlob(fileName: string, blob: Blob): void {
  const url = URL.createObjectURL(blob);
  download(fileName, url);
  // The browser has begun reading long before then.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export const downloadText = (fileName: string, text: string): void =>
  downloadBlob(fileName, new Blob([text], { type: 'application/octet-stream' }));
