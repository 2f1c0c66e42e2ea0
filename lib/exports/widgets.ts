/** A picture made of pixels. */
export type Image = import("../display/image/mod.ts").Image;
export * as Image from "../display/image/mod.ts";
export * as Input from "../display/input/mod.ts";
export * as Layout from "../display/ui/layout.ts";
/** Where a list is scrolled to, and what is selected. */
export type List = import("../display/ui/list/mod.ts").List;
export * as List from "../display/ui/list/mod.ts";
/** Choices, and the one that is selected. */
export type Menu<A> = import("../display/ui/menu.ts").Menu<A>;
export * as Menu from "../display/ui/menu.ts";
/** A game's messages, and how far back the reader is. */
export type MessageLog = import("../display/ui/message_log.ts").MessageLog;
export * as MessageLog from "../display/ui/message_log.ts";
/** Tiles, and the glyphs that they stand for. */
export type Tileset = import("../display/tileset/mod.ts").Tileset;
export * as Tileset from "../display/tileset/mod.ts";
/** A value on its way from one state to another. */
export type Tween<A> = import("../display/ui/tween/mod.ts").Tween<A>;
export * as Tween from "../display/ui/tween/mod.ts";
