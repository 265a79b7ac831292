import {createGrammar, type Grammar} from './textmate/grammar.ts'

/** A TextMate grammar of Cutdown, in the form that Shiki takes. As JSON, editors take it too. */
const grammar: Grammar = createGrammar({seesEmptyLines: false})

export default grammar
