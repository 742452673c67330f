define guide = Character("Guide")

label start:
    scene bg landscape
    <<firstLine>>
    guide "The road parts here. Which way shall we go?"
    menu:
        "Over the hills":
            jump hills
        "Down to the river":
            jump river

label hills:
    "The path climbs until the town is out of sight."
    guide "It will be dark soon."
    menu:
        "Go on to the top":
            jump ending_summit
        "Turn back to the river":
            jump river

label river:
    "A boat is tied to the bank."
    menu:
        "Take the boat":
            jump ending_sea
        "Walk home":
            jump ending_home

label ending_summit:
    "You reach the top as the first stars come out."
    return

label ending_sea:
    "The river carries you all the way to the sea."
    return

label ending_home:
    "There is a light in the window, and supper on the table."
    return
