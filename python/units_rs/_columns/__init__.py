"""Columns and tables in the containers of other libraries. Only these files need NumPy.

Each library has a file `for_NAME.py` with the same functions, and is imported only when one of its objects arrives.
"""
