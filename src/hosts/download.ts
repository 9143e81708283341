const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const LINK_LIFETIME_MILLISECONDS = 60_000;

export function download(bytes: Uint8Array, fileName: string, type: string = XLSX_TYPE): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFETIME_MILLISECONDS);
}
