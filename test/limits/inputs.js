/** Seeded inputs for the fuzzer. Each kind gives the source of one form. */

/** Evaluated before each form. It binds the names that `VALUES` uses. */
export const SETUP = `(progn
  (defun circle (&rest items) (nconc items items))
  (set-buffer (generate-new-buffer "one"))
  (setq other (generate-new-buffer "other") dead (get-buffer-create "dead"))
  (with-current-buffer other (insert "other text\\n") (setq far (point-marker)) (narrow-to-region 2 6))
  (with-current-buffer dead (insert "gone") (setq lost (point-marker) lost-overlay (make-overlay 1 3)))
  (kill-buffer dead)
  (insert "(one \\"twö\\" 😀) ; c\\n\\tthree " (propertize "four" 'face 'bold 'field 1) "\\n\\nend")
  (setq overlay (make-overlay 2 7))
  (goto-char 2) (looking-at "o\\\\(n\\\\)\\\\(x\\\\)?") (set-marker (mark-marker) 12) (goto-char 8))`;

const lines = (text) => text.trim().split(/\s*\n\s*|\s{2,}/);

export const VALUES = lines(String.raw`
  nil  t  nil  t  0  1  2  3  5  9  20  -1  -2  -100  ?a  ?\n  ?\(  200  255  256  1000  65536  #xd800  #xdc80  #x1f600
  #x110000  #x3fffff  (vector ?\M-a ?\C-%)  2147483648  -2147483649  10000000000  9007199254740991
  -9007199254740991  most-positive-fixnum  most-negative-fixnum  (expt 2 64)  (- (expt 2 200))  (expt 2 2000)
  0.0  -0.0  1.5  -2.5  1e18  1e308  5e-324  1.0e+INF  -1.0e+INF  0.0e+NaN
  ""  "a"  "one"  "other"  "é😀"  "\377\0"  (string ?é #x3fffff)  "a\nb"  "\\("  "\\(a*\\)*\\1"  "^"  "%s%d"  "%"  "\\9"  "w"  "C-x a"
  "/"  "/tmp"  "/tmp/x"  ".."  "~x"  "12"  "a-z"  "[:alpha:"  "(a . b)"  "UTC"  (make-string 300 ?x)  (propertize "ab" 'face 'bold)
  'a  'car  'list  'identity  'ignore  'if  'when  'error  'face  'field  'invisible  'fill-column  'utf-8  'utf-16  'sha1  'eq  'f1
  'constructor  '__proto__  "__proto__"  "toString"  'syntax-table  'keymap  :test  :key  :size  :start  :end  (make-symbol "x")  (intern "")
  (lambda (&rest _) t)  (lambda (&rest _) (erase-buffer))  (lambda (&rest _) (kill-buffer))  (lambda (&rest a) (car a))
  (symbol-function 'car)  (symbol-function 'if)  (list 'lambda)  (list 'lambda 1 2)  (list 'closure 1)  (cons 'macro 1)  (list 'autoload "x")
  (list 1 2 3)  (list 'a 1 'b 2)  (list "a" "b")  (list nil)  (cons 1 2)  (cons 'a 'b)  (cons 5 -5)  (cons 1 0)  (cons 1 (cons 2 3))
  (list (cons 'a 1) (cons "b" 2))  (list 0 0 0 1 1 2000 nil nil nil)  (list 1e30 -1 most-positive-fixnum 0)  (list 'face 'bold)
  (circle 1)  (circle 'a 'b)  (circle "a")  (circle nil)  (circle (cons 'a 1))  (cons 'keymap (circle (cons 1 'a)))
  (cons 'progn (circle 1))  (list 'lambda (circle 'a))  (cons 'lambda (cons nil (circle "a")))
  (let ((x (list 1))) (setcar x x))  (let ((x (vector 1))) (aset x 0 x))  (let ((x (record 'r 1))) (aset x 1 x))
  (vector)  (vector 1 2 3)  (vector 'a "b" nil)  (vector -1)  (vector (list 'control ?a))  (make-vector 7 0)  (record 'r 1)  (record 1)
  (make-bool-vector 0 t)  (make-bool-vector 11 t)  (make-char-table 'a)  (make-char-table 'syntax-table 7)  (make-char-table 'case-table -1)
  (make-syntax-table)  (copy-sequence (standard-case-table))  (make-category-table)  (make-keymap)  (make-sparse-keymap)  (list 'keymap (cons 1 'a) 2)
  (make-hash-table)  (let ((x (make-hash-table :test 'equal))) (puthash "a" x x))
  (current-buffer)  other  dead  (make-indirect-buffer other (generate-new-buffer-name "i"))  (point-marker)  (make-marker)  far  lost
  overlay  lost-overlay  (selected-window)  (selected-frame)  (minibuffer-window)  (let ((w (split-window))) (delete-window w) w)
  (current-window-configuration)
`);

/** A small generator of our own, so that a seed means the same on every machine. */
export function chooser(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % limit;
  };
  const pick = (items) => items[below(items.length)];
  return { below, pick, some: (items, most) => Array.from({ length: below(most + 1) }, () => pick(items)) };
}

const tokens = (text) => [...text.trim().split(/\s+/), ' ', ' ', '\n', 'é', '😀', '0', '1', '7', '99999999999', 'a'];
const quoted = (parts) => `"${parts.join('').replace(/["\\]/g, '\\$&')}"`;

const READER =
  tokens(String.raw`( ( ) ) [ ] " " ' , ,@ . ? \ ; # #' #: ## #_ #$ #! #@ #( #& #[ #^[ #^^[ #s( #s(hash-table #1= #1# #2= #2#
  #x #b #36r data size test equal nil - + e e+INF e+NaN \C- \M- \^ \s \x \u \U \N{ \N{U+ } d800 ffffff "ab" (1) #&3"a" ${'`'}`);
const REGEXP =
  tokens(String.raw`\( \( \) \) \(?: \(?1: \(?99999999999: \(? \| * + ? *? \{ \} \{2\} \{0,3\} \{65535\} , [ [^ ] - ^ $ . \ \1 \2
  [:alpha:] [:foo:] [[:space:]] [z-a] \w \W \s \s- \S \c \cg \C \b \B \< \> \_< \_> \_ \= \' \n o e ${'\\`'}`);
const FORMAT = tokens(
  String.raw`% % % % %s %S %d %c %x %o %e %f %g %% s d c X f g e . .0 .400 1$ 2$ 0$ $ - + # 300 ' Y N z : ^ _`,
);
const KEYS = tokens(
  String.raw`C- M- S- s- H- A- ^ < > <f1> <C-up> RET SPC TAB DEL ESC NUL REM ;; << >> * 3* \ \101 \777777777 - x mouse-1`,
);

const searches = (regexp) => [
  `(string-match ${regexp} "aaé😀 one\\n1")`,
  `(re-search-forward ${regexp} nil t)`,
  `(re-search-backward ${regexp} nil t)`,
  `(posix-looking-at ${regexp})`,
  `(replace-regexp-in-string ${regexp} ${regexp} "aa one")`,
  `(skip-chars-forward ${regexp})`,
];

export const TEXT_KINDS = {
  reader: ({ some }) => `(read-from-string ${quoted(some(READER, 12))})`,
  regexp: ({ some, pick }) => `(progn ${pick(searches(quoted(some(REGEXP, 9))))} (match-data))`,
  format({ some, pick }) {
    const name = pick(['format', 'format', 'format-message', 'format-time-string']);
    return `(${name} ${quoted(some(FORMAT, 6))} ${some(VALUES, 3).join(' ')})`;
  },
  keys: ({ some }) =>
    `(let ((keys (kbd ${quoted(some(KEYS, 8))}))) (global-set-key keys 'ignore) (key-description keys))`,
};

/** A call of NAME. Each of PARAMETERS has a `presence` and the `values` of its type, which most arguments come from. */
export function callOf({ below, pick }, name, parameters) {
  const required = parameters.filter(({ presence }) => presence === 'required').length;
  const spare = parameters.length - required + (parameters.at(-1)?.presence === 'rest' ? 3 : 0);
  const args = Array.from({ length: required + below(spare + 1) }, (_, i) => {
    const { presence, values } = parameters[Math.min(i, parameters.length - 1)];
    return presence === 'optional' && below(3) === 0 ? 'nil' : pick(below(12) === 0 ? VALUES : values);
  });
  return `(${[name, ...args].join(' ')})`;
}
