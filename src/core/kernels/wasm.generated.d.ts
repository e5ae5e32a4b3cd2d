/** Written by scripts/kernels.mjs. */
export const wasmBase64: string;
