attrs = { title: "x", skip_index: true }
Post.create!(attrs)
