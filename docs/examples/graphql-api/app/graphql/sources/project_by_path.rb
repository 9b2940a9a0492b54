module Sources
  class ProjectByPath < GraphQL::Dataloader::Source
    def fetch(paths)
      projects = Project.where(full_path: paths)
      by_path = projects.to_h { |project| [project.full_path, project] }
      by_path.values_at(*paths)
    end
  end
end
