export interface Encoding {
    charset: "utf-8" | "utf-16le" | "utf-16be";
    bom: boolean;
}
export declare const UTF8: Encoding;
/** The text has no byte-order mark and keeps its line ends. Throws an InputError rather than guess. */
export declare function decode(path: string, bytes: Uint8Array): {
    text: string;
    encoding: Encoding;
};
/** For a patch, whose files need not share an encoding. Bytes that are not text become U+FFFD. */
export declare const decodeLoosely: (bytes: Uint8Array) => string;
/** Undefined for a file that is missing or is not text. */
export declare function textOrNothing(bytes: Uint8Array | undefined): string | undefined;
export declare function encode(text: string, { charset, bom }?: Encoding): Uint8Array;
