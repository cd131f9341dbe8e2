"""One spelling for Latin-script names that sound alike, such as Hualien and hua lian."""

from understanding.sound.syllables import phonology


def romanised(letters: str) -> str:
    for spelled, sound in phonology()["romanisation"]:
        letters = letters.replace(spelled, sound)
    return letters
