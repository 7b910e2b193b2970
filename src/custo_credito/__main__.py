import sys

from custo_credito.cli import main

sys.exit(main())
