/** The stems of folded words. A language's stemmer is loaded only when that language is indexed or searched. */
/** Two words are forms of one if they share a stem. */
export type StemsOf = (word: string) => string[];
export declare const NO_STEMS: StemsOf;
/** Whether any stemmer could take the word. */
export declare const hasStems: (word: string) => boolean;
export declare function loadStems(lang: string): Promise<StemsOf>;
