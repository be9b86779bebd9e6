/** Something wrong in a catalog folder. An error stops it from loading; a warning does not. */
export type Fault = { level: "error" | "warning"; file: string; line: number; message: string };

export const hasErrors = (faults: Fault[]): boolean => faults.some((fault) => fault.level === "error");

export const describeFault = ({ file, line, level, message }: Fault): string => `${file}:${line}: ${level}: ${message}`;
