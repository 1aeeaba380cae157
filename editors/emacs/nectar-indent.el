;;; nectar-indent.el --- Indentation for Nectar -*- lexical-binding: t -*-

;;; Commentary:

;; Indents by brackets and tags.  It reads backwards only, so unfinished code does no harm, as it
;; would to rules on the syntax tree.

;;; Code:

(defconst nectar-indent--step 4
  "What `nectar fmt' writes.")

(defconst nectar-indent--operator
  (rx (or "&&" "||" (seq (any "-+*/%<>") " " (not (any "{=")))
          (seq (any "=!<>") "="))))

(defconst nectar-indent--angle-closer
  (rx (or "/>" "</" (seq ">" (or " {" " =" (any ",;(")))))
  "What ends a tag or, at the start of a line, type arguments.")

(defun nectar-indent--in-literal-p (position)
  "Whether POSITION is in a string or a comment."
  (save-excursion (save-match-data (nth 8 (syntax-ppss position)))))

(defun nectar-indent--to-opener ()
  "Move back to the bracket or tag that is still open, or return nil."
  (let ((bracket (nth 1 (syntax-ppss)))
        (closed 0))
    (while (and (>= closed 0)
                (re-search-backward "[])}]\\|/>\\|</\\|<[A-Za-z_]\\|\\w<$\\|^[ \t]*>" bracket t))
      (cond ((nectar-indent--in-literal-p (point)))
            ((looking-at-p "[])}]") (goto-char (or (nth 1 (syntax-ppss)) (point))))
            ((looking-at-p "/>\\|</") (setq closed (1+ closed)))
            ;; Type arguments count only where their `<' ends a line and their `>' starts one.
            ((looking-at-p "\\w<$") (setq closed (1- closed)))
            ((looking-at-p "[ \t]*>")
             (when (looking-at-p (concat "[ \t]*" nectar-indent--angle-closer))
               (setq closed (1+ closed))))
            ;; After a word, `<' opens type arguments.
            ((not (looking-back "[[:alnum:]_)]" (1- (point)))) (setq closed (1- closed)))))
    (or (< closed 0) (and bracket (goto-char bracket)))))

(defun nectar-indent--continues-p ()
  "Whether the code at point carries on the expression above."
  (let ((above (save-excursion
                 (forward-comment (- (point)))
                 (buffer-substring (max (point-min) (- (point) 200)) (point)))))
    (cond ((string-match-p (rx symbol-start "where" (* (+ space) (+ word) ": " (+ word) ",") eos)
                           (string-replace "\n" " " above)))
          ((string-match-p "[[({;,]\\'" above) nil)
          ;; A selector starts with a dot too.
          ((looking-at-p "\\??\\.[A-Za-z_]")
           (not (and (string-suffix-p "}" above) (looking-at-p "[^(\n]*\\(?:[{,]$\\|:\\w\\)"))))
          (t (or (looking-at-p nectar-indent--operator)
                 (looking-at-p "guard *{\\|transition *\"")
                 (string-match-p "\\(?:=>?\\|:\\)\\'" above))))))

(defun nectar-indent--ends-condition-p ()
  "Whether the bracket at point opens the block of a condition that spans lines."
  (and (looking-at-p "{")
       (save-excursion
         (back-to-indentation)
         (and (looking-at-p nectar-indent--operator)
              (not (looking-at-p ".*\\(?:\\_<\\(?:if\\|match\\)\\_>\\|| {$\\)"))))))

(defun nectar-indent--column ()
  "The indentation for the code at point."
  (let* ((closes (looking-at-p (concat "[])}]\\|>\\(?:$\\|[^ =]\\)\\|" nectar-indent--angle-closer)))
         (lone-brace (looking-at-p "{$"))
         (continues (and (not closes) (nectar-indent--continues-p))))
    (if (not (if (looking-at-p "[])}]")
                 (when-let* ((bracket (nth 1 (syntax-ppss)))) (goto-char bracket))
               (nectar-indent--to-opener)))
        (if continues nectar-indent--step 0)
      ;; As in `{if ready': code that starts beside its bracket has no level of its own.
      (let* ((hangs (looking-at-p "[[({] *[^ \n/]"))
             (levels (cond ((or closes (and hangs lone-brace)) 0)
                           ((and continues (not hangs)) 2)
                           (t 1))))
        (+ (current-indentation)
           (* nectar-indent--step (if (nectar-indent--ends-condition-p) (1- levels) levels)))))))

(defun nectar-indent-line ()
  "Indent the current line, unless it starts inside a string or a comment."
  (if (nectar-indent--in-literal-p (line-beginning-position))
      'noindent
    (let ((column (max 0 (save-excursion (back-to-indentation) (nectar-indent--column)))))
      (if (> (current-column) (current-indentation))
          (save-excursion (indent-line-to column))
        (indent-line-to column)))))

(provide 'nectar-indent)
;;; nectar-indent.el ends here
