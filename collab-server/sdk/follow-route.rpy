# Forkline puts this in its own copy of a game, never in the game.
init 999 python hide:
    import io, os, sys
    if "FORKLINE_ROUTE" in os.environ:
        if sys.version_info[0] < 3:
            raise Exception("Run from here needs Ren'Py 8.")
        path = os.path.join(os.environ["FORKLINE_ROUTE"], "follow_route.py")
        with io.open(path, encoding="utf-8") as source:
            eval(compile(source.read(), path, "exec"), {"__name__": "follow_route"})
