$title = "Home"
def title = $title
