label start:
    scene bg landscape
    <<firstLine>>
    return
