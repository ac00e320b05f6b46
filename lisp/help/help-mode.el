(provide 'help-mode)
