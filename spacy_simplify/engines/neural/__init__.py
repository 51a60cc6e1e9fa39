"""An adapter on a public sequence-to-sequence model, which proposes edits and judges everyone's."""
