"""The reviewer's pages. They read no saved site, and change none."""
