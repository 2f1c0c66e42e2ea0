import type { Name, Settings } from "../settings.ts";

/** A full circle has no direction. */
export function coneControls({ span }: Settings): readonly Name[] {
  return span < 360 ? ["span", "angle"] : ["span"];
}

export function coneCode({ span, angle }: Settings): string {
  return span < 360 ? `\n  cone: { angle: ${angle}, span: ${span} },` : "";
}
