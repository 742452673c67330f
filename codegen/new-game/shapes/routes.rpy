define ash = Character("Ash")
define robin = Character("Robin")

# How close the player has grown to each of them.
default ash_score = 0
default robin_score = 0

label start:
    scene bg landscape
    <<firstLine>>
    jump morning

label morning:
    ash "I am going up to the old tower. Coming?"
    robin "Or you could help me at the market."
    menu:
        "Go with Ash":
            $ ash_score += 1
            ash "I hoped you would."
        "Help Robin":
            $ robin_score += 1
            robin "Then you can carry the apples."
    jump afternoon

label afternoon:
    "It starts to rain, and you have one umbrella."
    menu:
        "Share it with Ash":
            $ ash_score += 1
        "Share it with Robin":
            $ robin_score += 1
    jump evening

label evening:
    "The lamps come on, one after another."
    if ash_score >= 2:
        jump ending_ash
    elif robin_score >= 2:
        jump ending_robin
    else:
        jump ending_alone

label ending_ash:
    ash "Stay a little longer. The view is best at night."
    return

label ending_robin:
    robin "I kept the best apple for you."
    return

label ending_alone:
    "You walk home alone, and think about tomorrow."
    return
