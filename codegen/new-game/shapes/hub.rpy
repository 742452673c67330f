define keeper = Character("Keeper")

default saw_library = False
default saw_garden = False
default has_key = False

label start:
    scene bg landscape
    <<firstLine>>
    jump square

# The player comes back here after each visit.
label square:
    menu:
        "Where will you go?"
        "The library" if not saw_library:
            jump library
        "The garden" if not saw_garden:
            jump garden
        "The locked gate" if has_key:
            jump ending_gate
        "Home":
            jump ending_home

label library:
    $ saw_library = True
    keeper "The key to the gate? Look under the sundial."
    $ saw_garden = False
    jump square

label garden:
    $ saw_garden = True
    if saw_library:
        $ has_key = True
        "Under the sundial lies a small iron key."
    else:
        "There is nothing here but roses and a sundial."
    jump square

label ending_gate:
    "The key turns, and the gate swings open."
    return

label ending_home:
    "The town can keep its secrets for another day."
    return
