/** Declares the special forms and the errors. */
import './standard-errors';
import './eval/binding-forms';
import './eval/control-forms';
import './eval/defining-macros';
import './eval/inline-data';
import './eval/inline-numbers';
import './eval/lambda';
import './eval/macroexpand';
