import sys

from cotadesk.cli.main import main

sys.exit(main())
