label start:
    scene black
    "Your story begins here."
    return
