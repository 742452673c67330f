# Has a running engine list its names, for those that it makes in loops and as it starts.
init python:
    def _list_names(namespaces):
        import inspect, json

        def describe(value):
            kind = "variable"
            if inspect.ismodule(value):
                kind = "namespace"
            elif inspect.isclass(value):
                kind = "action" if issubclass(value, Action) else "class"
            elif inspect.isroutine(value):
                kind = "function"
            try:
                signature = inspect.signature(value)
                plain = [
                    one.replace(annotation=one.empty, default=one.empty if one.default is one.empty else None)
                    for one in signature.parameters.values()
                ]
                signature = str(inspect.Signature(plain))
            except Exception:
                signature = None
            doc = getattr(value, "__doc__", None)
            return [kind, signature, doc if isinstance(doc, str) and kind != "variable" else ""]

        found = {name: describe(value) for name, value in vars(store).items()}
        for path in namespaces:
            try:
                owner = renpy.config if path == "config" else eval(path)
                found.update({path + "." + name: describe(value) for name, value in vars(owner).items()})
            except Exception:
                pass
        del found["_list_names"]
        return json.dumps([renpy.version_tuple[:2], found])

label start:
    $ renpy.sys.stderr.write("\nNAMES " + _list_names(NAMESPACES) + "\n")
    return
