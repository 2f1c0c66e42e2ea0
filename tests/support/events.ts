const plain = { ctrl: false, alt: false, shift: false };

export const mouse = (action: string, x: number, y: number, button = "left") => ({
  kind: "mouse",
  action,
  button,
  at: { x, y },
  ...plain,
});

/** A notch of the wheel: -1 is up and 1 is down. */
export const wheel = (way: number, x: number, y: number) => ({
  kind: "wheel",
  delta: { x: 0, y: way },
  at: { x, y },
  ...plain,
});
