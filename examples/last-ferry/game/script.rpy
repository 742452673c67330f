define m = Character("Maren", color="#f2c879", image="maren")
define you = Character("You", color="#9fd0e0")

# How far Maren trusts her passenger. At 2, she will cross the reef in fog.
default trust = 0

label start:
    scene bg quay with fade
    "The last ferry to Skerry leaves at nine. It is four minutes past, and the ferry is still here."
    show maren calm at right with dissolve
    m "I saw you get off the bus. Then I saw you read the timetable back, twice."
    m "Are you coming or going?"
    "In your pocket is a letter from your father, the first in eleven years. You have not opened it."

    menu:
        m "Well? What takes you to Skerry?"

        "Tell her the truth.":
            jump the_truth

        "Say that you have come for the birds.":
            jump the_birds

label the_truth:
    $ trust += 1
    you "My father kept the light there. We haven't spoken since I left."
    m smile "Anders's youngest. You were sick on this boat when you were six."
    m "Get in. Same side as last time, please."
    jump crossing

label the_birds:
    you "Puffins. I'm very keen on puffins."
    m "They left in August."
    "She looks at your city shoes, and takes your fare anyway."
    jump crossing

label crossing:
    scene bg deck with dissolve
    "Halfway over, the fog comes down. The town goes first, then the stars, then the front of the boat."
    show maren calm at left with dissolve
    m "They switched the lighthouse off in spring. We have satellites now, when the satellites feel like it."
    m "I can steer or I can ring that bell. I can't do both."

    menu:
        "Take the bell rope.":
            jump the_bell

        "Go below and open the letter.":
            jump the_letter

label the_bell:
    $ trust += 1
    play sound bell
    "One stroke, count to twenty, another. Your arm remembers it before you do."
    m smile "Somebody taught you that properly."
    jump the_reef

label the_letter:
    hide maren with dissolve
    "It is one line long. He has pressed so hard that you could read it with a fingertip."
    "{i}No need to say which night. I go down to meet the boat anyway.{/i}"
    "You stay below until your face is fit to be seen."
    show maren calm at left with dissolve
    jump the_reef

label the_reef:
    "The engine drops to a mutter. Somewhere ahead, water is breaking on rock."
    m calm "That's the reef. There's one gap in it, and I can't see my own hands."

    menu:
        m "Give me a reason not to turn round."

        "\"I know the gap. Listen for the echo.\"" if trust >= 2:
            jump ending_lantern

        "\"Turn round. It can wait one more night.\"":
            jump ending_morning

label ending_lantern:
    play sound bell
    "You ring, and the cliff rings back. Left a little. You ring again."
    scene bg island with Dissolve(1.5)
    "The fog opens like a door. The tower is dark, but at the end of the jetty someone is holding up a lantern."
    show maren smile at left with dissolve
    m "Every night since spring. He says he's checking the ropes."
    "The letter is still in your pocket. You may as well ask him what it says."
    "{b}Ending: The Lantern{/b}"
    return

label ending_morning:
    scene bg morning with Fade(0.8, 0.4, 1.2)
    "You spend the night in the waiting room, under a coat that smells of diesel. The bus home leaves at seven."
    "At seven, you watch it go."
    show maren smile at right with dissolve
    m "First boat's at eight. Coming or going?"
    you "Coming."
    "{b}Ending: The First Boat{/b}"
    return
