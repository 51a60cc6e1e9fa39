"""Hard and easy versions of the same documents, from files to linked sentences."""
