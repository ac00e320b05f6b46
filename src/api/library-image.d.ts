/** The build supplies `#library`, the compiled form of `lisp/`. */
declare module '#library' {
  export const image: import('../core/library').LibraryImage;
}
