;;; nectar-indent.el --- Indentation for Nectar -*- lexical-binding: t -*-

;;; Commentary:

;; Indents by brackets and tags.  It reads backwards only, so unfinished code does no harm, as it
;; would to rules on the syntax tree.

;;; Code:

(defconst nectar-indent--step 4
  "What `nectar fmt' writes.")

(defconst nectar-indent--operator
  (rx (or "&&" "||" (seq (any "-+*/%<>") " ") (seq (any "=!<>") "="))))

(defun nectar-indent--in-literal-p (position)
  "Whether POSITION is in a string or a comment."
  (save-excursion (save-match-data (nth 8 (syntax-ppss position)))))

(defun nectar-indent--to-opener ()
  "Move back to the bracket or tag that is still open, or return nil."
  (let ((bracket (nth 1 (syntax-ppss)))
        (closed 0))
    (while (and (>= closed 0) (re-search-backward "[])}]\\|/>\\|</\\|<[A-Za-z_]" bracket t))
      (cond ((nectar-indent--in-literal-p (point)))
            ((looking-at-p "[])}]") (goto-char (or (nth 1 (syntax-ppss)) (point))))
            ((looking-at-p "/>\\|</") (setq closed (1+ closed)))
            ;; After a word, `<' opens type arguments.
            ((not (looking-back "[[:alnum:]_)]" (1- (point)))) (setq closed (1- closed)))))
    (or (< closed 0) (and bracket (goto-char bracket)))))

(defun nectar-indent--continues-p ()
  "Whether the code at point carries on the expression above."
  (let ((above (save-excursion
                 (forward-comment (- (point)))
                 (buffer-substring (max (point-min) (- (point) 2)) (point)))))
    (cond ((string-match-p "[[({;,]\\'" above) nil)
          ;; A selector starts with a dot too.
          ((looking-at-p "\\??\\.[A-Za-z_]")
           (not (and (string-suffix-p "}" above) (looking-at-p "[^(\n]*\\(?:[{,]$\\|:\\w\\)"))))
          (t (or (looking-at-p nectar-indent--operator) (string-match-p "=>?\\'" above))))))

(defun nectar-indent--column ()
  "The indentation for the code at point."
  (let ((closes (looking-at-p "[])}]\\|/>\\|</\\|>\\(?:$\\|[^ =]\\)"))
        (continues (nectar-indent--continues-p)))
    (if (not (if (looking-at-p "[])}]")
                 (when-let* ((bracket (nth 1 (syntax-ppss)))) (goto-char bracket))
               (nectar-indent--to-opener)))
        0
      ;; The block of a condition that spans lines belongs to its first line.
      (let ((in-condition (when (looking-at-p "{")
                            (back-to-indentation)
                            (looking-at-p nectar-indent--operator))))
        (+ (current-indentation)
           (* nectar-indent--step
              (+ (if closes 0 1) (if (and continues (not closes)) 1 0) (if in-condition -1 0))))))))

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
