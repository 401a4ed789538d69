/** EFFORT=full turns the quick random tests into the long ones of docs/reliability.md. */
export const FULL = process.env.EFFORT === "full";
export const SEED = Number(process.env.SEED ?? 1);
