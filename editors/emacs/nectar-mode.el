;;; nectar-mode.el --- Major mode for the Nectar language -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "29.1"))
;; Keywords: languages
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; `nectar-mode' needs nothing but Emacs.  `nectar-ts-mode' colours more exactly, and needs the
;; tree-sitter grammar.  Both derive from `nectar-base-mode', and both work with Eglot.

;;; Code:

(require 'nectar-indent)

(defvar eglot-server-programs)
(declare-function nectar-ts-mode "nectar-ts-mode")

(defgroup nectar nil
  "Editing Nectar."
  :group 'languages)

(defcustom nectar-command '("nectar" "lsp")
  "The program and arguments with which Eglot starts the language server."
  :type '(repeat string))

(defvar nectar-base-mode-syntax-table
  (let ((table (make-syntax-table)))
    (dolist (char (string-to-list "+-%&|<>=!?#@'$"))
      (modify-syntax-entry char "." table))
    (modify-syntax-entry ?/ ". 124b" table)
    (modify-syntax-entry ?* ". 23" table)
    (modify-syntax-entry ?\n "> b" table)
    table))

;;;###autoload
(define-derived-mode nectar-base-mode prog-mode "Nectar"
  "What `nectar-mode' and `nectar-ts-mode' share.  Its hook runs for both."
  (setq-local comment-start "// "
              comment-end ""
              comment-start-skip "\\(?://+\\|/\\*+\\)\\s-*"
              indent-tabs-mode nil
              indent-line-function #'nectar-indent-line
              electric-indent-chars (append "})]>" electric-indent-chars)))

(defun nectar--soft-keywords (words follower)
  "A font-lock rule for WORDS, which are keywords only before the regexp FOLLOWER."
  (list (concat "\\(?:^\\|[^.]\\)" (regexp-opt (split-string words) 'symbols) follower)
        '(1 'font-lock-keyword-face)
        ;; What follows may be another keyword.
        '("\\`\\'" nil (goto-char (match-end 1)))))

(defconst nectar-font-lock-keywords
  `((,(regexp-opt (split-string "as break continue else enum fn for if impl in let match mod mut
                                 own pub return self struct trait use where while")
                  'symbols)
     . 'font-lock-keyword-face)
    (,(rx (or "</" (seq (or bol (not (any alnum "_)"))) "<")) (group lower (* (any alnum "_-"))))
     1 'font-lock-function-name-face)
    (,(rx (or bol space) (group alpha (* (any alnum "_:-"))) "=" (any "\"{"))
     1 'font-lock-variable-name-face)
    ,(nectar--soft-keywords
      "a11y action agent app async atomic auth await banking breakpoint breakpoints cache catch
       channel component computed contract db effect embed field form gesture keyframes lazy map
       miniprogram must_use mutation on_connect on_disconnect on_message page payment pdf prompt
       query render router secret selector signal spring stagger state store stream theme throw
       tool upload virtual yield"
      ;; A name, but not the `in' of a loop.
      " +\\(?:[A-Za-hj-z_]\\|i[^n]\\|in[^ ]\\)")
    ,(nectar--soft-keywords "chunk index prompt provider route shortcut store test transition"
                            " +\"")
    ,(nectar--soft-keywords
      "breakpoints error_boundary fallback guard layout manifest meta parallel permissions render
       select skeleton spawn style styles transition try"
      " *{")
    ,(nectar--soft-keywords "fallback" " *=>")
    (,(rx symbol-start (or "fn" "action" "computed" "effect" "tool") (+ " ")
          (group (+ (any alnum "_"))))
     1 'font-lock-function-name-face)
    (,(regexp-opt '("true" "false" "None" "Some" "Ok" "Err") 'symbols) . 'font-lock-constant-face)
    (,(rx symbol-start (or "bool" (seq (any "fiu") (or "32" "64")) (seq upper (* (any alnum "_"))))
          symbol-end)
     . 'font-lock-type-face)
    (,(rx symbol-start digit (* (any digit "_")) (? "." (+ digit))) . 'font-lock-number-face)))

;;;###autoload
(define-derived-mode nectar-mode nectar-base-mode "Nectar"
  "Major mode for Nectar."
  (setq-local font-lock-defaults '(nectar-font-lock-keywords)))

;;;###autoload
(defun nectar-auto-mode ()
  "Turn on `nectar-ts-mode' if its grammar is installed, or else `nectar-mode'."
  (if (and (require 'treesit nil t) (fboundp 'treesit-ready-p) (treesit-ready-p 'nectar t))
      (progn (require 'nectar-ts-mode) (nectar-ts-mode))
    (nectar-mode)))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.nectar\\'" . nectar-auto-mode))

(defun nectar--project (directory)
  "The package around DIRECTORY, as the workspace for Eglot."
  (when-let* (((bound-and-true-p eglot-lsp-context))
              ((derived-mode-p 'nectar-base-mode))
              (root (or (locate-dominating-file directory "Nectar.toml")
                        (locate-dominating-file directory "nectar.toml"))))
    (cons 'transient root)))

(with-eval-after-load 'eglot
  ;; Last, for a package that is not under version control.
  (add-hook 'project-find-functions #'nectar--project t)
  ;; Last, so that an entry of the user's comes first.
  (add-to-list 'eglot-server-programs
               (cons '((nectar-mode :language-id "nectar") (nectar-ts-mode :language-id "nectar"))
                     (lambda (&rest _) nectar-command))
               t))

(provide 'nectar-mode)
;;; nectar-mode.el ends here
