/** A choice, a call, and two labels that are hard or impossible to reach. */
export const STORY = `default coins = 1
image bg quay = Solid("#123")

label start:
    scene bg quay
    play music "sea.ogg"
    "One."
    menu:
        "Work":
            $ coins += 4
        "Idle":
            pass
    call market
    "Home with [coins]."
    return

label market:
    "Stalls."
    if coins > 3:
        jump feast
    return

label feast:
    "You have [coins]."
    "You eat."
    return

label attic:
    "Dust, and [coins] coin."
    return
`;
