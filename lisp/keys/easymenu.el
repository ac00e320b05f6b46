;;; easymenu.el --- menus as keymaps  -*- lexical-binding: t -*-

;; No menu is ever shown, but modes define them and look into them.

(defun easy-menu--properties (options)
  "Return the `menu-item' properties for the keyword OPTIONS of an item or menu."
  (let ((style (plist-get options :style))
        (selected (plist-get options :selected))
        properties)
    (while options
      (let* ((keyword (pop options))
             (value (pop options))
             (property (or (cdr (assq keyword '((:active . :enable) (:included . :visible))))
                           (car (memq keyword '(:enable :visible :help :keys :key-sequence :filter))))))
        (when (and property (not (and (eq value t) (memq property '(:enable :visible)))))
          (setq properties (nconc properties (list property (or value ''nil)))))))
    (append properties
            (and selected (memq style '(toggle radio))
                 (list :button (cons (if (eq style 'toggle) :toggle :radio) selected))))))

(defun easy-menu--split (items)
  "Return (OPTIONS . REST): the keyword options that start ITEMS, and what follows them."
  (let (options)
    (while (keywordp (car items))
      (setq options (nconc options (list (pop items) (pop items)))))
    (cons options items)))

(defun easy-menu-convert-item (item)
  "Return the keymap entry for the menu ITEM: a string, a vector or a submenu."
  (cond ((stringp item) (list (unless (string-match-p "\\`-+\\'" item) (intern item)) 'menu-item item))
        ((keymapp item) (list (intern (keymap-prompt item)) 'menu-item (keymap-prompt item) item))
        ((consp item)
         (let ((parts (easy-menu--split (cdr item))))
           `(,(intern (car item)) menu-item ,(car item)
             ,(if (keymapp (cdr item)) (cdr item) (easy-menu-create-menu (car item) (cdr parts)))
             ,@(easy-menu--properties (car parts)))))
        ((vectorp item)
         (let* ((name (aref item 0))
                (action (aref item 1))
                (rest (nthcdr 2 (append item nil)))
                (options (if (or (null rest) (keywordp (car rest))) rest (list :active (car rest)))))
           `(,(if (stringp name) (intern name) name) menu-item ,(or (plist-get options :label) name)
             ,(if (or (symbolp action) (commandp action) (keymapp action)) action `(lambda () (interactive) ,action))
             ,@(easy-menu--properties options))))
        (t (error "Invalid menu item in easymenu"))))

(defun easy-menu-create-menu (name items)
  "Return a keymap for the menu NAME with ITEMS."
  (let (entries)
    (dolist (item (remq nil (cdr (easy-menu--split items))))
      (let ((entry (easy-menu-convert-item item)))
        (when (assq (car entry) entries)
          (setcar entry (intern (format "%s-%d" (car entry) (length entries)))))
        (push entry entries)))
    `(keymap ,@(and name (list name)) ,@(nreverse entries))))

(defun easy-menu-do-define (symbol maps _doc menu)
  "Do the work of `easy-menu-define'."
  (let ((keymap (easy-menu-create-menu (car menu) (cdr menu))))
    (when symbol (set symbol keymap))
    (dolist (map (if (keymapp maps) (list maps) maps))
      (define-key map (vector 'menu-bar (intern (downcase (car menu))))
        `(menu-item ,(car menu) ,keymap ,@(easy-menu--properties (car (easy-menu--split (cdr menu)))))))))

(defmacro easy-menu-define (symbol maps doc menu)
  "Put MENU, which is (NAME ITEM...), in the menu bar of MAPS, and in the variable SYMBOL."
  (declare (indent defun))
  `(progn ,(and symbol `(defvar ,symbol nil ,doc))
          (easy-menu-do-define ',symbol ,maps ,doc ,menu)))

(defun easy-menu-get-map (map path &optional _to-modify)
  "Return the submenu of MAP, by default the global menu bar, at PATH, making it if need be."
  (setq map (cond ((null map) (easy-menu-get-map (current-global-map) '(menu-bar)))
                  ((keymapp map) map)
                  (t (symbol-value map))))
  (dolist (name path map)
    (let* ((key (vector (if (stringp name) (intern name) name)))
           (inner (or (lookup-key map key) (and (stringp name) (lookup-key map (vector (intern (downcase name))))))))
      (setq map (if (keymapp inner) inner (define-key map key (make-sparse-keymap (and (stringp name) name))))))))

(defun easy-menu-add-item (map path item &optional before)
  "Add ITEM to the submenu of MAP at PATH, last or ahead of the item named BEFORE."
  (let* ((menu (indirect-function (easy-menu-get-map map path)))
         (entry (easy-menu-convert-item (if (and (symbolp item) (boundp item)) (symbol-value item) item)))
         (next (and before (memq (assq (if (stringp before) (intern before) before) menu) menu))))
    (cond ((and (car entry) (assq (car entry) menu)) (setcdr (assq (car entry) menu) (cdr entry)))
          (next (setcdr next (cons (car next) (cdr next))) (setcar next entry))
          (t (define-key-after menu (vector (car entry)) (cdr entry))))))

(defun easy-menu-item-present-p (map path name)
  "Return the entry for the item NAME in the submenu of MAP at PATH, or nil."
  (assq (intern name) (indirect-function (easy-menu-get-map map path))))

(defun easy-menu-remove-item (map path name)
  "Remove the item NAME from the submenu of MAP at PATH, and return its entry."
  (let ((entry (easy-menu-item-present-p map path name)))
    (when entry (delq entry (indirect-function (easy-menu-get-map map path))))
    entry))

(defun easy-menu-change (path name items &optional before map)
  "Make ITEMS the submenu NAME of MAP at PATH."
  (easy-menu-add-item map path (cons name items) before))

(defalias 'easy-menu-add #'ignore "Do nothing, as in Emacs 28, where menus need no adding.")
(defalias 'easy-menu-remove #'ignore "Do nothing, as in Emacs 28, where menus need no removing.")

(provide 'easymenu)
