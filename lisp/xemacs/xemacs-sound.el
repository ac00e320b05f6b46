;;; xemacs-sound.el --- the bell and named sounds  -*- lexical-binding: t; on-request: t -*-

(defvar bell-volume 50 "How loud the bell is, from 0 to 100, unless a sound says otherwise.")

(defvar sound-alist (list (list 'ready nil) (list 'warp nil))
  "The named sounds.  An entry is (NAME :sound SOUND :volume N :pitch HERTZ :duration MILLISECONDS),
or (NAME [VOLUME] SOUND).  SOUND is audio data in a string, another name, t for the beep or nil for silence.")

(defvar default-sound-directory-list nil "The directories where `load-sound-file' looks.")
(defvar sound-extension-list ".au:.wav:" "The suffixes that `load-sound-file' tries, with colons between them.")

(defun xemacs--sound-plist (entry)
  (cond ((atom entry) (list :sound entry))
        ((keywordp (car entry)) entry)
        ((integerp (car entry)) (list :volume (car entry) :sound (cadr entry)))
        (t (list :sound (car entry)))))

(defun xemacs--resolve-sound (name)
  "Return the settings of the sound NAME, followed by those of the sounds that it refers to."
  (let ((sound (if (assq name sound-alist) name 'default))
        seen settings)
    (while (and (symbolp sound) (not (booleanp sound)))
      (let ((entry (and (not (memq sound seen)) (assq sound sound-alist))))
        (push sound seen)
        (setq settings (append settings (and entry (xemacs--sound-plist (cdr entry))))
              sound (if entry (xemacs:plist-get (xemacs--sound-plist (cdr entry)) :sound t) t))))
    (append (list :sound sound) settings)))

(defun xemacs:play-sound (sound &optional volume _device)
  "Have the host play SOUND, a name in `sound-alist' or audio data, at VOLUME."
  (let* ((settings (if (stringp sound) (list :sound sound) (xemacs--resolve-sound sound)))
         (data (plist-get settings :sound)))
    (when data
      (xemacs--ring (or (and (symbolp sound) sound) 'default) (or volume (plist-get settings :volume) bell-volume)
                    (and (stringp data) data) (plist-get settings :pitch) (plist-get settings :duration)))))

(defun xemacs:ding (&optional keep-going sound _device)
  "Play SOUND, or the default one.  Unless KEEP-GOING, a keyboard macro ends with an error instead."
  (if (and executing-kbd-macro (not keep-going)) (ding) (xemacs:play-sound sound)))

(defalias 'xemacs:beep #'xemacs:ding)

(defun load-sound-file (file name &optional volume)
  "Read the audio FILE into `sound-alist' as NAME, with VOLUME.  Return NAME."
  (interactive "fSound file name: \nSSymbol to name this sound: \nnVolume (0 for default): ")
  (unless (symbolp name) (error "sound-name not a symbol"))
  (unless (or (null volume) (integerp volume)) (error "volume not an integer or nil"))
  (let* ((found (or (xemacs:locate-file file (append default-sound-directory-list '(nil)) sound-extension-list)
                    (error "Couldn't load sound file %s" file)))
         (data (with-temp-buffer (set-buffer-multibyte nil) (insert-file-contents-literally found) (buffer-string))))
    (setq sound-alist (cons `(,name ,@(and volume (> volume 0) (list :volume volume)) :sound ,data) (remassq name sound-alist)))
    name))

(defun load-default-sounds ()
  "Load each audio file in `default-sound-directory-list' as the sound with its base name."
  (interactive)
  (dolist (directory (reverse default-sound-directory-list))
    (dolist (file (and (file-directory-p directory) (directory-files directory t "\\.\\(au\\|wav\\)\\'")))
      (load-sound-file file (intern (file-name-base file))))))
