/** The part of the package that is reliable. Its `stringAt` returns wrong text across pieces. */
declare module 'piece-table' {
  export default class PieceTable {
    constructor(text?: string);
    insert(text: string, offset: number): void;
    delete(offset: number, length: number): void;
    getSequence(): string;
  }
}
