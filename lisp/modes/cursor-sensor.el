;;; cursor-sensor.el --- a feature name for the cursor-sensor modes  -*- lexical-binding: t -*-

(provide 'cursor-sensor)
