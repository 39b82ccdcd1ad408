"""List the functions of glad's table: glad_functions.py GLAD_HEADER OUTPUT"""
import re
import sys
from pathlib import Path

if __name__ == "__main__":
    names = re.findall(r"^ +PFN\w+ (\w+);$", Path(sys.argv[1]).read_text(), re.M)
    Path(sys.argv[2]).write_text("".join(f"FUNCTION({name})\n" for name in names))
