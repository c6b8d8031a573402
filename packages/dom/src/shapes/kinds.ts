/** The names of SVG's shapes. */
export const SHAPE = /^(path|rect|circle|ellipse|(poly)?line|polygon)$/;
