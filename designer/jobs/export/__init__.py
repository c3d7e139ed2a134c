"""Export a template as source code for an app.

`steps` turns the document into a `Program`: calls of a small runtime, which `source` writes in one of three languages.
The runtimes, in resources/export, only wrap text and apply tables and patterns. All that is known of fonts, encodings
and bad values reaches them as data, from `characters` and `rules`, so that the three can't drift apart. What stands
between `@IF name@` and `@END@` in a runtime is written only for a program that uses that method or class.
"""
