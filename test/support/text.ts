export const words = (list) => list.trim().split(/\s+/);

/** The cells that show an error, such as #N/A. */
export const errorsIn = (rows) => rows.flat().filter((cell) => /^#[A-Z]/.test(cell));

export function tableOf(rows) {
  const names = [...new Set(rows.flatMap(Object.keys))];
  return [names, ...rows.map((row) => names.map((name) => row[name] ?? null))];
}
