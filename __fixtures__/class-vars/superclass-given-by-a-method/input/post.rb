class Post < Site.base; end
