export const words = (list) => list.trim().split(/\s+/);

/** The cells that show an error, such as #N/A. */
export const errorsIn = (rows) => rows.flat().filter((cell) => /^#[A-Z]/.test(cell));
