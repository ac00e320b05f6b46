// Random Lisp programs. Expressions are typed, so that most calls succeed, but any argument is sometimes of any type.
import fc from 'fast-check';
import { lispString, lispValues, texts } from '../../dist/lib/props.js';
import { filled, oneOf, words } from './choices.mjs';

// In a template, a capital letter after % is a hole for an expression of that type; %X is any type.
const TEMPLATES = {
  N: `(+ %N %N)|(- %N %N %N)|(- %N)|(* %N %N)|(/ %N %N)|(/ %N %N %N)|(/ %N)|(mod %N %N)|(1+ %N)|(1- %N)|(abs %N)
    |(max %N %N)|(min %N %N %N)|(float %N)|(expt %N %K)|(sqrt %N)|(ffloor %N)|(fround %N)|(fceiling %N)|(ftruncate %N)
    |(string-to-number %S)|(string-to-number %S 16)|(string-to-number %T)|(ldexp %N %K)|(copysign %N %N)|(logb %N)|(apply #'+ %L)|%I|%I|%I`,
  I: `(%% %I %I)|(floor %N)|(ceiling %N %N)|(round %N)|(round %N %N)|(truncate %N %N)|(floor %N %N)|(ash %I %K)|(lsh %I %K)
    |(logand %I %I)|(logior %I %I)|(logxor %I %I)|(lognot %I)|(logcount %I)|(length %Q)|(safe-length %X)|(string-width %S)
    |(string-bytes %S)|(string-to-char %S)|(aref %S %K)|(upcase %C)|(downcase %C)|(string-distance %S %S)|(* %I %I)|(+ %I %I)`,
  S: `(concat %S %S)|(concat %Q %Q)|(substring %S %K)|(substring %S %K %K)|(upcase %S)|(downcase %S)|(capitalize %S)
    |(upcase-initials %S)|(make-string %K %C)|(string %C %C)|(number-to-string %N)|(symbol-name %Y)|(prin1-to-string %X)
    |(prin1-to-string %X t)|(format %D %N)|(format %D %N)|(format %D %X)|(format %D %S)|(format (concat %D %D) %X %X)|(format %T %X %X)
    |(format-message %S %X)|(mapconcat %F %Q %S)|(string-trim %S)|(string-replace %S %S %S)|(regexp-quote %S)|(reverse %S)
    |(replace-regexp-in-string %R %S %S)|(replace-regexp-in-string %R "<\\\\&>" %S t)|(string-pad %S %K)|(string-join %L %S)
    |(string-remove-prefix %S %S)|(truncate-string-to-width %S %K)|(propertize %S 'p %X)|(substring-no-properties %S %K)
    |(char-to-string %C)|(subst-char-in-string %C %C %S)|(with-output-to-string (princ %X) (print %X))|(string-chop-newline %S)
    |(let ((print-length %K) (print-level 2)) (prin1-to-string %X))|(let ((print-quoted nil)) (prin1-to-string %X))
    |(let ((print-circle t) (print-gensym t) (y %X)) (prin1-to-string (list y y (make-symbol %S))))
    |(let ((print-escape-nonascii t) (print-escape-multibyte t)) (prin1-to-string %X))|(encode-coding-string %S 'utf-8)
    |(error-message-string (condition-case e (error %D %X) (error e)))|(condition-case e (format "%%s" %X) (error (error-message-string e)))`,
  L: `(list %X %X)|(cons %X %L)|(cdr %L)|(append %Q %L)|(append %Q %Q nil)|(reverse %L)|(nreverse (copy-sequence %L))|(nthcdr %K %L)
    |(last %L)|(last %L %K)|(butlast %L %K)|(mapcar %F %Q)|(mapcan #'list %Q)|(member %X %L)|(memq %Y %L)|(memql %N %L)|(remove %X %L)
    |(remq %Y %L)|(delete %X (copy-sequence %L))|(delete-dups (copy-sequence %L))|(assoc %X %A)|(assq %Y %A)|(rassoc %X %A)
    |(make-list %K %X)|(number-sequence %K %K)|(number-sequence %K %K %K)|(split-string %S)|(split-string %S %R %B)|(string-to-list %S)
    |(sort (list %N %N %N) #'<)|(sort (list %S %S %Y) #'string<)|(flatten-tree %X)|(copy-tree %X)|(nconc (list %X) %L)|(copy-alist %A)
    |(plist-put (list 'a %X 'b %X) %Y %X)|(plist-member %L %Y)|(seq-filter %F %Q)|(seq-uniq %Q)|(seq-take %L %K)|(seq-drop %L %K)
    |(seq-partition %Q %K)|(seq-difference %Q %Q)|(cl-remove-if %F %L)|(cl-subseq %L %K)|(read-from-string %T)|(read-from-string %T)|(read-from-string %T)
    |(read-from-string %S %K)|\`(a ,%X ,@%L)|\`(,@%L . ,%X)|\`(1 \`(,a ,,%X))|(frexp %N)|(let (r) (dolist (x %L r) (push %X r)))
    |(let (r) (dotimes (x %K) (push %X r)) r)|(cl-loop for x in %L for i from 0 when %B collect (cons i x))
    |(let ((h (make-hash-table :test 'equal))) (puthash %X 1 h) (puthash %X 2 h) (remhash %X h) (list (gethash %X h) (hash-table-count h)))`,
  A: `(list (cons %X %X) (cons %Y %X))|(cons (cons %X %X) %A)|(assq-delete-all %Y (copy-sequence %A))|%L`,
  V: `(vector %X %X)|(vconcat %Q %Q)|(make-vector %K %X)|(reverse %V)|(substring %V %K)|\`[,%X ,@%L]|(seq-into %Q 'vector)
    |(let ((v (copy-sequence %V))) (aset v %K %X) v)|(fillarray (copy-sequence %V) %X)|(bool-vector %B %B %B)`,
  Y: `(intern %S)|(intern %T)|(type-of %X)`,
  B: `(= %N %N)|(< %N %N %N)|(>= %N %N)|(/= %N %N)|(eql %N %N)|(equal %X %X)|(eq %Y %X)|(not %X)|(zerop %N)|(natnump %X)|(consp %X)
    |(sequencep %X)|(keywordp %X)|(characterp %X)|(fixnump %X)|(functionp %X)|(proper-list-p %X)|(string= %S %S)|(string< %S %Y)
    |(string-prefix-p %S %S %B)|(string-suffix-p %S %S)|(string-version-lessp %S %S)|(compare-strings %S %K nil %S nil %K %B)
    |(string-search %S %S)|(string-match-p %R %S)|(char-equal %C %C)|(length< %Q %K)|(assoc-string %S %L %B)|(isnan %N)`,
  X: `(if %B %X %X)|(cond (%B %X) (%X) (t %X))|(and %X %X)|(or %X %X)|(when %B %X)|(unless %B %X)|(progn %X %X)|(prog1 %X %X)
    |(let ((x %X) (y %X)) %X)|(let* ((x %X) (y %X)) %X)|(let ((o-special %X)) %X)|(setq x %X)|(setq o-special %X)|(push %X y)|(pop y)
    |(funcall %F %X)|(apply %F %L)|(funcall (lambda (x &optional y &rest z) (list %X y z)) %X %X)|(car %L)|(cadr %L)|(nth %K %L)|(elt %Q %K)
    |(aref %V %K)|(plist-get %L %Y)|(alist-get %Y %A %X)|(car-safe %X)|(catch 'tag %X %X)|(catch 'tag (list (throw 'tag %X) %X))|(throw 'tag %X)
    |(condition-case x %X (arith-error %X) ((wrong-type-argument args-out-of-range) (list x %X)))|(condition-case x %X (:success (list x)) (error %X))
    |(unwind-protect %X %X)|(ignore-errors %X)|(signal 'arith-error %L)|(eval %X t)|(read (prin1-to-string %X))
    |(let ((f (let ((x %X)) (lambda () (setq x (list x %X)))))) (funcall f) (funcall f))|(pcase %X ((pred stringp) %X) (\`(,x . ,y) %X) (x %X))
    |(cl-case %X ((0 1) %X) (a %X) (t %X))|(let ((v (list %X %X))) (setf (nth %K v) %X) v)|(cl-incf x %N)`,
};

const concatenated = (...parts) => fc.tuple(...parts).map((values) => values.join(''));
const optional = (text) => oneOf([2, fc.constant('')], [1, words(text)]);

const READER_TOKENS = String.raw`a 1 ( ) [ ] . ' , ,@ " \ ? # - + e 0 5 x ; : #' #x #b #o #24r ## #: #s( #( #&3 #1= #1# ?\ C- M- ^
  \x \u00e9 \101 \s \d 1. .5 1e3 e+INF é % s d $ ${'`'}`;

function constants() {
  const small = fc.integer({ min: -2, max: 5 }).map(String);
  const I = oneOf(
    [6, small],
    [2, fc.integer().map(String)],
    [1, words('9007199254740991 9007199254740993 -9007199254740992 2305843009213693951 -2305843009213693952')],
    [1, fc.bigInt(-(2n ** 80n), 2n ** 80n).map(String)],
  );
  const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential());
  const N = oneOf([5, I], [3, words('0.5 1.5 2.5 -0.5 0.0 -0.0 1.0 0.1 1e21 123456.789 1e-5 1.0e+INF')], [1, float]);
  const S = texts({ maxLength: 8 }).map(lispString);
  const datum = lispValues();
  const items = fc.array(
    oneOf([3, small], [2, fc.constantFrom('a', 'b', 'nil', '"a"', '(a)', '(b . 1)')], [1, datum]),
    { maxLength: 4 },
  );
  const token = oneOf([8, words(READER_TOKENS)], [1, fc.constant(' ')]);
  const directive = concatenated(
    fc.constant('%'),
    optional('- 0 + # -0 +0 #0 1$'),
    optional('1 5 12'),
    optional('.0 .1 .3 .20'),
    words('s S d d x X o c e f g'),
  );
  return {
    I,
    N,
    S,
    K: small,
    C: words(String.raw`?a ?A ?\s ?é ?ß ?日 ?\n 0 128512`),
    D: directive.map(lispString),
    T: fc.array(token, { minLength: 1, maxLength: 6 }).map((tokens) => lispString(tokens.join(''))),
    R: words(String.raw`"a" "" "[a-z]+" "\\b" "^" "a*" "\\s-" "\\(o\\)\\|b"`),
    L: items.map((items) => `'(${items.join(' ')})`),
    A: fc.constant(`'((a . 1) (b 2) ("a" . 3) (1 . a))`),
    V: items.map((items) => `[${items.join(' ')}]`),
    Y: words("'a 'b nil t :key"),
    B: words('nil t'),
    F: words("#'identity #'list #'1+ #'car #'upcase #'numberp #'cons #'max 'if 'o-undefined"),
    X: oneOf([3, words('x y o-special')], [2, datum.map((text) => `'${text}`)]),
  };
}

/** TABLE, with the types that are unions, and with a rare expression of the wrong type in each. */
function mixed(table) {
  const any = oneOf([4, table.X], ...[...'NSLVYB'].map((type) => [1, table[type]]));
  const loose = (type) => ('NISLAVYB'.includes(type) ? oneOf([30, table[type]], [1, any]) : table[type]);
  const types = Object.fromEntries(Object.keys(table).map((type) => [type, loose(type)]));
  return { ...types, X: any, Q: oneOf([2, types.L], [1, types.S], [1, types.V]) };
}

/** Expressions one level deeper than those of INNER. */
function deeper(leaves, inner, leafWeight) {
  const table = { ...leaves, F: oneOf([2, leaves.F], [1, filled('(lambda (x) %X)', inner)]) };
  for (const [type, templates] of Object.entries(TEMPLATES)) {
    const calls = templates.split(/(?<!\\)\|/).map((template) => filled(template, inner));
    table[type] = oneOf([leafWeight, leaves[type]], [4, fc.oneof(...calls)]);
  }
  return mixed(table);
}

export function programs() {
  const leaves = constants();
  const one = deeper(leaves, mixed(leaves), 8);
  const top = deeper(leaves, deeper(leaves, one, 4), 0);
  const expression = oneOf([2, top.X], [2, top.S], [2, top.L], [1, top.N], [1, top.B]);
  return fc.tuple(expression, words('t nil')).map(([form, lexical]) => `(o-eval '${form} ${lexical})`);
}
