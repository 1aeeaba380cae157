;;; nectar-ts-mode.el --- Tree-sitter mode for the Nectar language -*- lexical-binding: t -*-

;;; Commentary:

;; `nectar setup emacs' builds the grammar that this mode needs.

;;; Code:

(require 'nectar-mode)
(require 'nectar-ts-highlights)
(require 'treesit)

(defvar nectar-ts--font-lock-settings nil
  "The compiled `nectar-ts-highlights', shared by all buffers.")

(defun nectar-ts--font-lock-settings ()
  "Compile `nectar-ts-highlights', the first time only."
  (with-memoization nectar-ts--font-lock-settings
    (apply #'treesit-font-lock-rules
           (mapcan (lambda (rule)
                     (list :language 'nectar :feature (car rule) :override t (cdr rule)))
                   nectar-ts-highlights))))

(defun nectar-ts--name (node)
  "The name of the item NODE."
  (when-let* ((name (or (treesit-node-child-by-field-name node "name")
                        (treesit-node-child-by-field-name node "title"))))
    (treesit-node-text name t)))

;;;###autoload
(define-derived-mode nectar-ts-mode nectar-base-mode "Nectar"
  "Major mode for Nectar, using tree-sitter."
  (unless (treesit-ready-p 'nectar t)
    (user-error "The Nectar grammar is not installed: run `nectar setup emacs'"))
  (treesit-parser-create 'nectar)
  (setq-local treesit-font-lock-settings (nectar-ts--font-lock-settings)
              treesit-font-lock-feature-list '((comment definition)
                                               (keyword string type)
                                               (builtin constant markup)
                                               (bracket delimiter function operator property))
              treesit-defun-type-regexp (rx (or "_item" "render_block" "style_block") eos)
              treesit-defun-name-function #'nectar-ts--name
              treesit-simple-imenu-settings '((nil "_item\\'" nectar-ts--name nil)))
  (treesit-major-mode-setup))

(provide 'nectar-ts-mode)
;;; nectar-ts-mode.el ends here
