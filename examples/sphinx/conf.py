import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))

project = "The tea house"
extensions = ["sphinx_cutdown"]
exclude_patterns = ["_build", "node_modules"]
# Where `cutdown` is not on the PATH, this finds it in the project's node_modules.
# cutdown_command = ["npx", "--no-install", "cutdown"]
